class Body {
  vx: f64 = 0;
  vy: f64 = 0;
  vz: f64 = 0;

  constructor(public x: f64, public y: f64, public z: f64, public mass: f64) {}
}

function advance(bodies: Body[], dt: f64): void {
  for (let i = 0; i < bodies.length; i++)
    for (let j = i + 1; j < bodies.length; j++) {
      const a = bodies[i], b = bodies[j];
      const x = a.x - b.x, y = a.y - b.y, z = a.z - b.z;
      const squared = x * x + y * y + z * z + 0.25, pull = dt / (squared * sqrt(squared));
      const onA = b.mass * pull, onB = a.mass * pull;
      a.vx -= x * onA, a.vy -= y * onA, a.vz -= z * onA;
      b.vx += x * onB, b.vy += y * onB, b.vz += z * onB;
    }
  for (let i = 0; i < bodies.length; i++) {
    const a = bodies[i];
    a.x += a.vx * dt, a.y += a.vy * dt, a.z += a.vz * dt;
  }
}

export function n_body(steps: i32): f64 {
  const bodies: Body[] = [];
  for (let i = 0; i < 8; i++) bodies.push(new Body(i, (i * i) % 5, i % 3, 1 + i));
  for (let step = 0; step < steps; step++) advance(bodies, 1.0 / 65536);
  let energy = 0.0;
  for (let i = 0; i < bodies.length; i++) {
    const a = bodies[i];
    energy += a.mass * (a.vx * a.vx + a.vy * a.vy + a.vz * a.vz);
  }
  return energy;
}
