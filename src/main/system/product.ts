import { name, productName, version } from "../../../package.json";

export const PRODUCT = { id: name, name: productName, version } as const;
