import { appId, name, productName, version } from "../../../package.json";

export const PRODUCT = { id: name, appId, name: productName, version } as const;
