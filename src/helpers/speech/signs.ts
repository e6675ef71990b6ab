import { own } from "../../values/fields.js";
import { languageOf } from "../../values/locale.js";

const SIGNS = [
  ".",
  "@",
  "-",
  "_",
  "+",
  "/",
  ":",
  "?",
  "=",
  "&",
  "#",
  "%",
  "~",
  "*",
  "'",
  "point",
  "minus",
  "extension",
];

// For each language, the words for the signs above, in their order.
const WORDS: Record<string, string> = {
  en: "dot,at,dash,underscore,plus,slash,colon,question mark,equals,and,hash,percent,tilde,star,apostrophe,point,minus,extension",
  de: "Punkt,at,Bindestrich,Unterstrich,plus,Schrägstrich,Doppelpunkt,Fragezeichen,gleich,und,Raute,Prozent,Tilde,Stern,Apostroph,Komma,minus,Durchwahl",
  fr: "point,arobase,tiret,tiret bas,plus,barre oblique,deux-points,point d'interrogation,égal,et,dièse,pour cent,tilde,étoile,apostrophe,virgule,moins,poste",
  es: "punto,arroba,guion,guion bajo,más,barra,dos puntos,signo de interrogación,igual,y,almohadilla,por ciento,virgulilla,asterisco,apóstrofo,coma,menos,extensión",
  it: "punto,chiocciola,trattino,trattino basso,più,barra,due punti,punto interrogativo,uguale,e,cancelletto,per cento,tilde,asterisco,apostrofo,virgola,meno,interno",
  pt: "ponto,arroba,hífen,sublinhado,mais,barra,dois pontos,ponto de interrogação,igual,e,cardinal,por cento,til,asterisco,apóstrofo,vírgula,menos,ramal",
};

/** The word for a sign in the locale's language, or else in English. Any other character stands for itself. */
export function wordFor(sign: string, locale: string): string {
  const index = SIGNS.indexOf(sign);
  return index < 0 ? sign : ((own(WORDS, languageOf(locale)) ?? WORDS.en)?.split(",")[index] ?? sign);
}
