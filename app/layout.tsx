import type { Metadata } from "next";
import type { ReactNode } from "react";
import { chosenTheme } from "./_request/preferences";
import "./globals.css";

export const metadata: Metadata = {
  robots: { index: false },
};

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  return (
    <html lang="en" data-theme={await chosenTheme()}>
      <body>{children}</body>
    </html>
  );
}
