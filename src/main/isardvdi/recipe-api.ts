import type { Deployment, Hardware } from "../../common/model";

/** The settings from which a deployment makes one desktop for each member. */
export interface NewRecipe {
  desktopName: string;
  templateId: string;
  /** What differs from the template. */
  hardware?: Partial<Hardware>;
}

/** A stored recipe. On 17 it is read from its desktops, so the fields are null while it has none. */
export interface RecipeSettings {
  desktopName: string;
  templateId: string | null;
  hardware: Hardware | null;
}

export interface RecipeEdit {
  desktopName: string;
  newDesktopName?: string;
  hardware?: Partial<Hardware>;
}

export interface DeploymentChange {
  name?: string;
  description?: string;
  studentsMayReset?: boolean;
  edit: RecipeEdit[];
  /** Recipes to add. Only where `allowsSeveralRecipes`. */
  add: NewRecipe[];
  /** The desktop names of recipes to delete, with their desktops, for good. Only where `allowsSeveralRecipes`. */
  remove: string[];
}

/** A teacher's limits on deployments. Null is no limit. */
export interface DeploymentQuota {
  used: number;
  maxDeployments: number | null;
  maxRecipes: number | null;
  maxMembers: number | null;
}

/** The calls that read and change what a deployment's desktops are made from. */
export interface RecipeApi {
  allowsSeveralRecipes(): Promise<boolean>;
  deploymentQuota(signal?: AbortSignal): Promise<DeploymentQuota>;
  deploymentRecipes(deployment: Deployment, signal?: AbortSignal): Promise<RecipeSettings[]>;
  studentsMayReset(deploymentId: string, signal?: AbortSignal): Promise<boolean>;
  /** The desktop names of the recipes that keep a change from being made, since the server does not tell their ids. */
  recipesWithoutId(deployment: Deployment, change: DeploymentChange, signal?: AbortSignal): Promise<string[]>;
  /** Changes a deployment and its desktops, which must all be stopped. Their disks are kept. */
  editDeployment(deployment: Deployment, change: DeploymentChange, signal?: AbortSignal): Promise<void>;
}
