import { type UseMutationResult, type UseQueryResult, useMutation, useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import type { Inputs, Outputs, Task } from "../../main/backend/contract";
import { useTRPC } from "../api/trpc";
import { navigate } from "../layout";
import { useTasks } from "../tasks/use-tasks";
import { WIZARD_ROUTE } from "./route";
import type { WizardDefaults } from "./values";

export type UnfinishedTemplateBuild = Outputs["templateBuilds"]["unfinished"][number];
type Call<Name extends "publishSeed" | "build" | "abandon"> = UseMutationResult<
  Outputs["templateBuilds"][Name],
  unknown,
  Inputs["templateBuilds"][Name]
>;

export function useWizardDefaults(): UseQueryResult<WizardDefaults, unknown> {
  return useQuery(useTRPC().templateBuilds.defaults.queryOptions());
}

/** Returns the unfinished builds. They are refetched whenever a build's task changes step or ends. */
export function useUnfinishedBuilds(): UseQueryResult<UnfinishedTemplateBuild[], unknown> {
  const query = useQuery(useTRPC().templateBuilds.unfinished.queryOptions());
  const { refetch } = query;
  const steps = useTasks()
    .filter(({ subject }) => subject?.startsWith("build:"))
    .map(({ state, progress }) => progress?.step.code ?? state)
    .join();
  useEffect(() => void refetch(), [refetch, steps]);
  return query;
}

/** Returns the latest task of a build, running or ended. */
export function useBuildTask(name: string): Task | undefined {
  return useTasks().findLast(({ subject }) => subject === `build:${name}`);
}

export function usePublishSeed(): Call<"publishSeed"> {
  return useMutation(useTRPC().templateBuilds.publishSeed.mutationOptions());
}

/** Begins or continues a build, and goes to its page. */
export function useBuild(): Call<"build"> {
  return useMutation(
    useTRPC().templateBuilds.build.mutationOptions({ onSuccess: ({ name }) => navigate(WIZARD_ROUTE, name) }),
  );
}

export function useAbandonBuild(): Call<"abandon"> {
  return useMutation(useTRPC().templateBuilds.abandon.mutationOptions({ onSuccess: () => navigate(WIZARD_ROUTE) }));
}
