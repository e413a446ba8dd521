import type { AccountStatus, CurrentUser, Profile, ProfileStatus, SignedOut } from "../../src/main/services";

export function loginJson({ profile, origin, state, credential, user }: AccountStatus) {
  return { profile, url: origin, state, credential, user };
}

export function logoutJson({ status, atServer, sshKey }: SignedOut) {
  return { profile: status.profile, url: status.origin, atServer, sshKey };
}

export function whoamiJson({ user, status, generation }: CurrentUser) {
  return { ...user, profile: status.profile, url: status.origin, api: generation, credential: status.credential };
}

export function profileJson({ name, origin }: Profile) {
  return { name, url: origin };
}

export function profileStatusJson({ profile, isCurrent, origin, state, credential, user }: ProfileStatus) {
  return { name: profile, current: isCurrent, url: origin, state, credential, user };
}
