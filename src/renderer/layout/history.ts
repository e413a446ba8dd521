import { HOME_ROUTE, hrefOf, redirect } from "./route";

/** The key of this tab's count of sign-outs. Each history entry's state is the count at its first visit. */
const SIGN_OUTS = "sign-outs";

const countSignOuts = (): number => Number(sessionStorage.getItem(SIGN_OUTS));

function checkCurrentEntry(): void {
  const signOuts = countSignOuts();
  const isOfEarlierUser = typeof history.state === "number" && history.state < signOuts;
  history.replaceState(signOuts, "", isOfEarlierUser ? hrefOf(HOME_ROUTE) : undefined);
}

/**
 * Overwrites an earlier user's address when Back or Forward reaches it, since a page cannot delete history entries.
 * Call it before the first render, so that no component reads such an address.
 */
export function guardHistory(): void {
  checkCurrentEntry();
  for (const event of ["popstate", "hashchange"]) addEventListener(event, checkCurrentEntry);
}

/** Goes to the home page, and hides the addresses visited so far from the next user. */
export function forgetHistory(): void {
  sessionStorage.setItem(SIGN_OUTS, String(countSignOuts() + 1));
  redirect(HOME_ROUTE);
  checkCurrentEntry();
}
