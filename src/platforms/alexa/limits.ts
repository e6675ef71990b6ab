/** In characters. */
export const MOST_SPEECH = 8000;
/** The card's texts and image URLs together. */
export const MOST_CARD = 8000;
export const MOST_IMAGE_URL = 2000;
export const MOST_MEDIA_URL = 8000;
export const MOST_TOKEN = 1024;

export const MOST_AUDIO_TAGS = 5;
export const MOST_BODY_BYTES = 120_000;

/** For connectors, out of Alexa's 8 seconds. */
export const DEADLINE_MS = 6000;
