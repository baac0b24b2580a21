export const UNDEFINED = 0;
export const NULL = 1;
export const FALSE = 2;
export const TRUE = 3;
export const INTEGER = 4;
export const DOUBLE = 5;
export const STRING = 6;
export const XML_DOCUMENT = 7;
export const DATE = 8;
export const ARRAY = 9;
export const OBJECT = 10;
export const XML = 11;
export const BYTE_ARRAY = 12;
export const INT_VECTOR = 13;
export const UINT_VECTOR = 14;
export const NUMBER_VECTOR = 15;
export const OBJECT_VECTOR = 16;
export const DICTIONARY = 17;

/** The bits of an object's header, after the one that says it isn't a reference. */
export const NEW_LAYOUT = 1;
export const EXTERNAL = 2;
export const DYNAMIC = 4;
