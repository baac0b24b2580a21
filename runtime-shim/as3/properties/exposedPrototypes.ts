/** Until a program holds an AS3 prototype it can't have changed one, and needs none of the code that follows them. */
export interface Prototypes {
  call(object: unknown, name: string): any;
  of(type: unknown): any;
  inherited(object: object, name: string): any;
}

/** Undefined until then. */
export let exposedPrototypes: Prototypes;

export function exposePrototypes(prototypes: Prototypes): void {
  exposedPrototypes = prototypes;
}
