// The front ends never import isardvdi/. They get the model, and the questions asked of it, from here.

export type * from "../../common/model";
export * from "../../common/states";
