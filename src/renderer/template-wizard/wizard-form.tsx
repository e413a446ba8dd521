import { type FormEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { Button, ErrorBanner, FlexRow, Spacer, Stack, useFormValues } from "../components";
import { useLabels } from "../i18n";
import { HardwareStep } from "./hardware-step";
import { SeedStep } from "./seed-step";
import { StepList } from "./step-list";
import { SystemStep } from "./system-step";
import { useBuild, usePublishSeed } from "./use-builds";
import { useDrafts } from "./use-drafts";
import { buildInput, initialValues, seedInput, seedSourceOf, type WizardDefaults } from "./values";

const STEPS = ["system", "answers", "machine"] as const;

export function WizardForm({ defaults }: { defaults: WizardDefaults }): ReactNode {
  const t = useLabels("templateWizard");
  const drafts = useDrafts();
  const [saved] = useState(() => drafts.read());
  const { values, edited, field } = useFormValues(initialValues(defaults), saved.edited);
  const [index, setIndex] = useState(saved.stepIndex);
  const publish = usePublishSeed();
  const publishedSeedUrl = publish.data?.url ?? saved.publishedSeedUrl;
  useEffect(
    () => drafts.write({ edited, stepIndex: index, publishedSeedUrl }),
    [drafts, edited, index, publishedSeedUrl],
  );
  const build = useBuild();
  const form = useRef<HTMLFormElement>(null);
  const step = STEPS[index];
  const busy = publish.isPending || build.isPending;
  const publishes = step === "answers" && seedSourceOf(values) === "form";

  // Focus the first field of each step.
  useEffect(
    () => form.current?.querySelector<HTMLElement>("select, input:checked, input:not([type=radio])")?.focus(),
    [step],
  );

  const props = { values, field };
  const moveDraftToBuild = ({ name }: { name: string }): void => {
    drafts.write({ edited, stepIndex: 0 }, name);
    drafts.write(undefined);
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (busy) return;
    if (step === "machine") build.mutate(buildInput(values, publishedSeedUrl), { onSuccess: moveDraftToBuild });
    else if (publishes) publish.mutate(seedInput(values), { onSuccess: () => setIndex(index + 1) });
    else setIndex(index + 1);
  };
  const goBack = (): void => {
    publish.reset();
    build.reset();
    setIndex(index - 1);
  };

  return (
    <form ref={form} onSubmit={submit}>
      <Stack gap={16}>
        <StepList steps={STEPS.map((name) => t(name))} current={index} />
        {step === "system" && <SystemStep {...props} />}
        {step === "answers" && <SeedStep {...props} defaults={defaults} />}
        {step === "machine" && <HardwareStep {...props} />}
        <ErrorBanner error={publishes ? publish.error : build.error} />
        <FlexRow>
          {index > 0 && (
            <Button disabled={busy} onClick={goBack}>
              {t("back")}
            </Button>
          )}
          <Spacer />
          <Button type="submit" variant="primary" busy={busy}>
            {t(step === "machine" ? "build" : publishes ? "publish" : "next")}
          </Button>
        </FlexRow>
      </Stack>
    </form>
  );
}
