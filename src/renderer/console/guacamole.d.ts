// The package's types lack this part of it.
import "guacamole-common-js";

declare module "guacamole-common-js" {
  export const AudioContextFactory: { getAudioContext(): AudioContext | null };
}
