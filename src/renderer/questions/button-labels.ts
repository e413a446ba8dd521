import type { Message } from "../../main/backend/contract";
import type { LabelKey } from "../i18n";

type Label = LabelKey<"questions">;

const LABELS: Partial<Record<Message["code"], [yes: Label, no?: Label]>> = {
  "api-key-delete-question": ["delete"],
  "ask-api-key": ["createKey"],
  "ask-browser": ["continue"],
  "ask-disclaimer": ["accept", "decline"],
  "ask-drop-api-key": ["signOut"],
  "ask-remove-profile": ["remove"],
  "ask-withdraw-key": ["withdraw", "keep"],
  "booking-cancel-question": ["cancelBooking", "keep"],
  "build-abandon-question": ["abandon"],
  "category-delete-question": ["delete"],
  "category-stop-question": ["stop"],
  "class-delete-question": ["delete"],
  "class-hide-question": ["hide"],
  "class-remove-question": ["removeFromClass"],
  "class-renew-question": ["renew"],
  "class-reset-many-question": ["reset"],
  "class-reset-question": ["reset"],
  "class-stop-machine-question": ["stop"],
  "class-stop-question": ["stopAll"],
  "console-instead-question": ["openConsole"],
  "delete-for-good-question": ["delete"],
  "delete-mixed-question": ["delete"],
  "delete-question": ["moveToTrash"],
  "email-change-question": ["continue"],
  "exam-begin-anyway-question": ["beginExam"],
  "exam-cancel-question": ["cancelExam", "keep"],
  "exam-finish-question": ["finishExam"],
  "exam-start-question": ["beginExam"],
  "force-stop-question": ["forceStop"],
  "group-code-create-question": ["makeCode"],
  "group-code-off-question": ["turnCodeOff"],
  "group-code-renew-question": ["renew"],
  "group-delete-question": ["delete"],
  "group-disable-question": ["disableGroup"],
  "group-quota-question": ["saveQuota"],
  "install-cli-replace-question": ["replace"],
  "lab-apply-question": ["makeChanges"],
  "media-delete-question": ["delete"],
  "reset-question": ["reset"],
  "restore-question": ["restore"],
  "spice-install-question": ["install", "notNow"],
  "ssh-delete-question": ["delete"],
  "ssh-forget-host-question": ["forget"],
  "ssh-include-question": ["add"],
  "ssh-replace-profile-key": ["replace"],
  "ssh-replace-question": ["replace"],
  "stop-installer-question": ["stop"],
  "stop-temporary-question": ["stop"],
  "template-delete-question": ["delete"],
  "transfer-question": ["transfer"],
  "trust-question": ["trust"],
  "vpn-host-key-question": ["trust"],
  "vpn-replace-question": ["replace"],
  "vpn-reset-question": ["renew"],
};

/** Returns the labels of a question's buttons. They name the action, since people often skip the question. */
export function buttonLabels({ code }: Message): { yes: Label; no: Label } {
  const [yes, no = "cancel"] = LABELS[code] ?? ["yes", "no"];
  return { yes, no };
}
