import { clsx } from "clsx";
import { Decimal } from "decimal.js";
import type { ReactNode } from "react";
import { share } from "@/app/_ui/charts";
import { formatMoney } from "@/engine/money";
import type { Reason } from "@/engine/next-year/reasons";
import { namesOf } from "@/engine/staff/codes";

const BAR = "rounded-xs [print-color-adjust:exact]";

const REASONS: Record<Reason, [name: string, about: string]> = {
  steps: ["Steps", "Higher steps on this year's tables, with their benefits"],
  raises: ["Raises", "Every other change to the pay of those who stay, with its benefits"],
  rates: ["Rates", "Insurance, TRS and the other costs of those who stay"],
  headcount: ["Headcount", "People who come or go, and vacancies"],
};

export function signedMoney(amount: Decimal.Value): string {
  return `${new Decimal(amount).gt(0) ? "+" : ""}${formatMoney(amount)}`;
}

export function YearBars({
  now,
  next,
  largest,
}: {
  now: string;
  next: string;
  largest: Decimal;
}): ReactNode {
  return (
    <div aria-hidden className="w-48 space-y-0.5 pt-0.5 xl:w-72">
      <div className={clsx(BAR, "h-2 bg-accent-mid")} style={{ width: share(now, largest) }} />
      <div className={clsx(BAR, "h-2 bg-accent")} style={{ width: share(next, largest) }} />
    </div>
  );
}

/** A saving runs left of the line, which stands at the edge if there is none. */
export function ReasonBars({ reasons }: { reasons: Record<Reason, string> }): ReactNode {
  const amounts = Object.values(reasons);
  const saved = Decimal.min(0, ...amounts).neg();
  const span = Decimal.max(1, Decimal.max(0, ...amounts).plus(saved));
  return (
    <dl className="space-y-3">
      {namesOf(REASONS).map((reason) => {
        const [[name, about], amount] = [REASONS[reason], new Decimal(reasons[reason])];
        return (
          <div
            key={reason}
            className="grid items-center gap-x-6 gap-y-1 md:grid-cols-[minmax(0,26rem)_1fr]"
          >
            <dt className="font-medium">
              {name}
              <span className="block font-normal text-muted text-xs">{about}</span>
            </dt>
            <dd className="flex items-center gap-4">
              <div aria-hidden className="flex-1">
                <div
                  className={clsx(
                    BAR,
                    "h-4 min-w-px",
                    amount.lt(0) ? "bg-accent-mid" : "bg-accent",
                  )}
                  style={{
                    width: share(amount.abs(), span),
                    marginLeft: share(saved.plus(Decimal.min(0, amount)), span),
                  }}
                />
              </div>
              <span className="w-32 text-right font-medium tabular-nums">
                {signedMoney(amount)}
              </span>
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
