export const POSITIONS_HOME = { href: "/positions", label: "Positions" } as const;
