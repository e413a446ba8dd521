import { createContext, useContext } from "react";

export interface SignedInAccount {
  /** Identifies the server and the user. When it changes, the signed-in UI is remounted and its cache is cleared. */
  key: string;
  /** Anyone above a student: may make templates, media and classes. */
  isTeacher: boolean;
  /** The server's host, for prompts that must name it. */
  server: string;
}

export const SignedInAccountContext = createContext<SignedInAccount>({ key: "", isTeacher: false, server: "" });

export function useAccount(): SignedInAccount {
  return useContext(SignedInAccountContext);
}
