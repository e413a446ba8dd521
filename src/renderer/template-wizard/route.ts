/** `#/template-wizard` is the form, and `#/template-wizard/NAME` follows one build. */
export const WIZARD_ROUTE = "template-wizard";
