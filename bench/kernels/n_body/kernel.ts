type Body = Record<"x" | "y" | "z" | "vx" | "vy" | "vz" | "mass", number>;

function advance(bodies: Body[], dt: number): void {
  for (let i = 0; i < bodies.length; i++) {
    for (let j = i + 1; j < bodies.length; j++) {
      const a = bodies[i];
      const b = bodies[j];
      const x = a.x - b.x;
      const y = a.y - b.y;
      const z = a.z - b.z;
      const squared = x * x + y * y + z * z + 0.25;
      const pull = dt / (squared * Math.sqrt(squared));
      a.vx -= x * (b.mass * pull);
      a.vy -= y * (b.mass * pull);
      a.vz -= z * (b.mass * pull);
      b.vx += x * (a.mass * pull);
      b.vy += y * (a.mass * pull);
      b.vz += z * (a.mass * pull);
    }
  }
  for (const a of bodies) {
    a.x += a.vx * dt;
    a.y += a.vy * dt;
    a.z += a.vz * dt;
  }
}

export function run(steps: number): number {
  const bodies = Array.from({ length: 8 }, (_, i) => ({
    x: i,
    y: (i * i) % 5,
    z: i % 3,
    vx: 0,
    vy: 0,
    vz: 0,
    mass: 1 + i,
  }));
  for (let step = 0; step < steps; step++) advance(bodies, 1 / 65536);
  return bodies.reduce((energy, a) => energy + a.mass * (a.vx * a.vx + a.vy * a.vy + a.vz * a.vz), 0);
}
