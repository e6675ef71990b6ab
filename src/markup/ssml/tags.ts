/** Every tag that at least one platform knows. */
export const SSML_TAGS: ReadonlySet<string> = new Set(
  `speak p s sub mark lang phoneme break emphasis prosody say-as audio voice w par seq media desc
   amazon:effect amazon:emotion amazon:domain alexa:name google:style`.split(/\s+/),
);

/** Tags that hold words only. */
export const WORDS_ONLY_TAGS: ReadonlySet<string> = new Set(["say-as", "sub", "phoneme", "w", "desc"]);

/** Tags that hold nothing. */
export const EMPTY_TAGS: ReadonlySet<string> = new Set(["break", "mark", "alexa:name"]);
