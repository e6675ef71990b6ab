import { own } from "../values/fields.js";
import { languageOf, tidyLocale } from "../values/locale.js";

const ENGLISH = "Sorry, something went wrong. Please try again later.";

const APOLOGIES: Record<string, string> = {
  de: "Entschuldigung, etwas ist schiefgelaufen. Bitte versuche es später noch einmal.",
  es: "Lo siento, algo ha salido mal. Inténtalo de nuevo más tarde.",
  fr: "Désolé, un problème est survenu. Veuillez réessayer plus tard.",
  it: "Mi dispiace, qualcosa è andato storto. Riprova più tardi.",
  nl: "Sorry, er is iets misgegaan. Probeer het later opnieuw.",
  pt: "Desculpe, algo deu errado. Tente novamente mais tarde.",
  ja: "すみません、問題が発生しました。後でもう一度お試しください。",
  hi: "माफ़ कीजिए, कुछ गड़बड़ हो गई। कृपया बाद में फिर से कोशिश करें।",
  ar: "عذرًا، حدث خطأ ما. يرجى المحاولة مرة أخرى لاحقًا.",
};

/** What is said on a failure when there is no `Error` card, or it fails too. */
export function apologyIn(locale: string): string {
  return own(APOLOGIES, languageOf(tidyLocale(String(locale)))) ?? ENGLISH;
}
