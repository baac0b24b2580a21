/** A value of AS3's type `Object`: anything but undefined, with any property. */
export type ASObject = any;
