import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { DescribedChange } from "@/server/platform/change-sets/describe-change";

interface Props extends Pick<DescribedChange, "fields"> {
  /** Whether the row was there both before and after. Otherwise each field has one value. */
  isChange: boolean;
}

export function ChangedFields({ fields, isChange }: Props): ReactNode {
  if (fields.length === 0) return null;
  return (
    <dl className="flex flex-wrap gap-x-5 gap-y-1 text-xs">
      {fields.map(({ name, before, after }) => (
        <div key={name} className="flex gap-1.5">
          <dt className="text-muted">{name}</dt>
          <dd className="wrap-anywhere flex items-center gap-1.5 tabular-nums">
            {isChange ? (
              <>
                <del>{before || "blank"}</del>
                <ArrowRight role="img" aria-label="becomes" className="size-3 shrink-0" />
                <ins className="font-semibold no-underline">{after || "blank"}</ins>
              </>
            ) : (
              after || before
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}
