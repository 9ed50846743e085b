import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import type { PageProps } from "@/app/_request/page-props";
import { ActionButton } from "@/app/_ui/action-button";
import { Form } from "@/app/_ui/forms/form";
import { Notice } from "@/app/_ui/notice";
import { Card, Page } from "@/app/_ui/surfaces";
import { LinkForm } from "@/app/(signed-in)/admin/users/link-form";
import { STATE_BADGES, UserFields } from "@/app/(signed-in)/admin/users/user-fields";
import type { UserView } from "@/server/admin/view-users";

export default async function UserPage({ params }: PageProps<{ id: string }>): Promise<ReactNode> {
  const user = await (await session()).api.admin.user(await params);
  const { id, name, email, state, unmanageable } = user;
  return (
    <Page
      title={name}
      badge={STATE_BADGES[state]}
      about={email}
      back={{ href: "/admin/users", label: "Users" }}
      actions={!unmanageable && <Switch user={user} />}
    >
      {unmanageable && <Notice tone="neutral">{unmanageable}</Notice>}
      <Card title="Access" about="A change holds from the user's next request.">
        {unmanageable ? (
          <fieldset disabled className="space-y-5">
            <UserFields user={user} />
          </fieldset>
        ) : (
          <Form path="admin.saveUser" given={{ id }} action="Save" done="The user is saved.">
            <UserFields user={user} />
          </Form>
        )}
      </Card>
      {!unmanageable && state !== "demo" && state !== "disabled" && (
        <Card title="Password">
          <LinkForm
            path="admin.resetPassword"
            given={{ id }}
            action="Reset the password"
            done="It is reset."
          >
            <p>
              Their password, and any earlier link, stops working. You get a new link to give them.
            </p>
          </LinkForm>
        </Card>
      )}
    </Page>
  );
}

function Switch({ user: { id, name, state } }: { user: UserView }): ReactNode {
  const disabled = state !== "disabled";
  const text = "They are signed out at once. What they did stays in the audit trail.";
  return (
    <ActionButton
      call={{ path: "admin.setDisabled", input: { id, disabled } }}
      confirm={disabled ? { title: `Disable ${name}?`, text, action: "Disable" } : undefined}
    >
      {disabled ? "Disable this user" : "Enable this user"}
    </ActionButton>
  );
}
