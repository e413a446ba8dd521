import { MAX_DESCRIPTION_LENGTH, NAME_LENGTH } from "../../common/limits";

/** Props that limit a name field to the length that the server accepts. */
export const NAME_LIMITS = { minLength: NAME_LENGTH.min, maxLength: NAME_LENGTH.max };
export const DESCRIPTION_LIMITS = { maxLength: MAX_DESCRIPTION_LENGTH };
