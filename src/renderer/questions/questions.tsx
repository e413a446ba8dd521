import { useSubscription } from "@trpc/tanstack-react-query";
import { type ReactNode, useState } from "react";
import type { Answer, Question } from "../../main/backend/contract";
import { useTRPC, useTRPCClient } from "../api/trpc";
import { Button, Dialog, FormDialog, Input, RadioCards, Stack, useShowError } from "../components";
import { useLabels, useMessage } from "../i18n";
import { buttonLabels } from "./button-labels";

/** Shows the services' questions as dialogs, oldest first. */
export function QuestionDialogs(): ReactNode {
  const trpc = useTRPC();
  const question = useSubscription(trpc.questions.watch.subscriptionOptions()).data?.[0];
  return question && <QuestionDialog key={question.id} question={question} />;
}

function QuestionDialog({ question }: { question: Question }): ReactNode {
  const t = useLabels("questions");
  const messageText = useMessage();
  const { questions } = useTRPCClient();
  const [value, setValue] = useState(question.kind === "text" ? (question.default ?? "") : "");
  const { id } = question;
  const title = messageText(question.question);
  const showError = useShowError(title);
  const answer = (given: Answer): void => void questions.answer.mutate({ id, answer: given }).catch(showError);
  const frame = { title, onClose: () => void questions.dismiss.mutate({ id }).catch(showError) };

  if (question.kind === "confirm") {
    const labels = buttonLabels(question.question);
    const footer = (
      <>
        <Button autoFocus={!question.default} onClick={() => answer(false)}>
          {t(labels.no)}
        </Button>
        <Button
          autoFocus={question.default}
          variant={question.destructive ? "danger" : "primary"}
          onClick={() => answer(true)}
        >
          {t(labels.yes)}
        </Button>
      </>
    );
    return (
      <Dialog {...frame} footer={footer}>
        <Stack gap={6}>
          {question.details?.map((detail) => (
            <p key={detail.text}>{messageText(detail).trim()}</p>
          ))}
        </Stack>
      </Dialog>
    );
  }
  if (question.kind === "choose") {
    const options = question.choices.map(({ label, hint }, index) => ({
      value: String(index),
      label: messageText(label),
      hint: hint && messageText(hint),
    }));
    return (
      <FormDialog
        {...frame}
        submitLabel={t("continue")}
        canSubmit={value !== ""}
        onSubmit={() => answer(Number(value))}
      >
        <RadioCards label={t("choose")} options={options} value={value} onChange={setValue} />
      </FormDialog>
    );
  }
  return (
    <FormDialog {...frame} submitLabel={t("continue")} onSubmit={() => answer(value)}>
      <Input
        type={question.kind === "secret" ? "password" : "text"}
        aria-label={frame.title}
        autoComplete="off"
        value={value}
        onChange={setValue}
      />
    </FormDialog>
  );
}
