import { CircleCheck, TriangleAlert } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { Actions, Card } from "@/app/_ui/surfaces";
import type { PayrollView } from "@/server/payroll/views/view-payroll";
import { CalculateButton } from "./calculate";

const REMEDIES = {
  staff: { href: "/staff", label: "Staff", permission: "staff.edit" },
  imports: { href: "/tools/imports", label: "Imports", permission: "changes.make" },
  settings: { href: "/tables/eft", label: "EFT settings", permission: "tables.edit" },
  "pay-dates": { href: "/tables/pay-dates", label: "Pay dates", permission: "tables.view" },
  prenotes: { href: "/payroll/prenotes", label: "Prenotes", permission: "payroll.post" },
} as const;

export async function Prepare({ payroll }: { payroll: PayrollView }): Promise<ReactNode> {
  const { can } = await session();
  if (payroll.status === "posted") {
    return (
      <Card title="Prepare">This payroll is posted, so there is nothing left to prepare.</Card>
    );
  }
  return (
    <Card
      title="Prepare"
      about="Calculating makes a draft. Nobody is paid, and nothing is final, until it is posted."
    >
      <ul className="space-y-3">
        {payroll.checks.map(({ ready, text, remedy }) => {
          const { href, label, permission } = REMEDIES[remedy];
          return (
            <li key={text} className="flex gap-3">
              {ready ? (
                <CircleCheck
                  role="img"
                  aria-label="Ready:"
                  className="mt-0.5 size-4 shrink-0 text-accent"
                />
              ) : (
                <TriangleAlert
                  role="img"
                  aria-label="Check:"
                  className="mt-0.5 size-4 shrink-0 text-warning"
                />
              )}
              <p>
                {text}{" "}
                {!ready && can(permission) && (
                  <Link href={href} className="link underline">
                    Go to {label}
                  </Link>
                )}
              </p>
            </li>
          );
        })}
      </ul>
      <Actions>
        <CalculateButton payroll={payroll} look="primary" />
      </Actions>
    </Card>
  );
}
