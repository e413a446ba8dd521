import { type FormEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { Button, ErrorBanner, Row, Spacer, Stack } from "../components";
import { useLabels } from "../i18n";
import { buildInput, type Defaults, firstDraft, type StepProps, seedInput, seedWayOf } from "./draft";
import { MachineStep } from "./machine-step";
import { SeedStep } from "./seed-step";
import { StepList } from "./step-list";
import { SystemStep } from "./system-step";
import { useBuild, usePublishSeed } from "./use-builds";

const STEPS = ["system", "answers", "machine"] as const;

export function WizardForm({ defaults }: { defaults: Defaults }): ReactNode {
  const t = useLabels("templateWizard");
  const [draft, setDraft] = useState(() => firstDraft(defaults));
  const [index, setIndex] = useState(0);
  const publish = usePublishSeed();
  const build = useBuild();
  const form = useRef<HTMLFormElement>(null);
  const step = STEPS[index];
  const busy = publish.isPending || build.isPending;
  const publishes = step === "answers" && seedWayOf(draft) === "form";

  // Each step begins with the keyboard at its top.
  useEffect(
    () => form.current?.querySelector<HTMLElement>("select, input:checked, input:not([type=radio])")?.focus(),
    [step],
  );

  const props: StepProps = {
    draft,
    bind: (key) => ({ value: draft[key], onChange: (value) => setDraft((last) => ({ ...last, [key]: value })) }),
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (busy) return;
    if (step === "machine") build.mutate(buildInput(draft, publish.data?.url));
    else if (publishes) publish.mutate(seedInput(draft), { onSuccess: () => setIndex(index + 1) });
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
        {step === "machine" && <MachineStep {...props} />}
        <ErrorBanner error={publishes ? publish.error : build.error} />
        <Row>
          {index > 0 && (
            <Button disabled={busy} onClick={goBack}>
              {t("back")}
            </Button>
          )}
          <Spacer />
          <Button type="submit" variant="primary" busy={busy}>
            {t(step === "machine" ? "build" : publishes ? "publish" : "next")}
          </Button>
        </Row>
      </Stack>
    </form>
  );
}
