import { Check, Clock, Equal, Unplug, X } from "lucide-react";
import type { ReactNode } from "react";
import type { CheckStatus } from "../../common/checks";
import { classNames } from "../components";
import styles from "./checks.module.css";

const LOOKS = {
  passed: { Icon: Check, className: styles.passed },
  failed: { Icon: X, className: styles.failed },
  "timed-out": { Icon: Clock, className: styles.timedOut },
  unreachable: { Icon: Unplug, className: styles.unreachable },
};

/** A result as a coloured tile. Each result has its own icon, so that colour is not the only sign. */
export function ResultIcon({ result, isShared }: { result: CheckStatus; isShared?: boolean }): ReactNode {
  const { Icon, className } = LOOKS[result];
  return (
    <span className={classNames(styles.tile, className, isShared && styles.shared)}>
      <Icon aria-hidden />
      {isShared && <Equal aria-hidden />}
    </span>
  );
}
