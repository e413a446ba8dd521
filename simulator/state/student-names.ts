const GIVEN_NAMES = ["Aina", "Biel", "Carla", "Dídac", "Èlia", "Ferran", "Gal·la", "Hamza", "Irene", "Jordi", "Laia"];
const FAMILY_NAMES = ["Vidal", "Roca", "Ferrer", "Núñez", "Serra", "El Amrani", "Soler", "Martí", "Costa", "Pujol"];

export function studentName(index: number): string {
  return `${GIVEN_NAMES[index % GIVEN_NAMES.length]} ${FAMILY_NAMES[index % FAMILY_NAMES.length]}`;
}
