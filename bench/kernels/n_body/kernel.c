#include <math.h>
#include <stdint.h>
#include <stdlib.h>

typedef struct { double x, y, z, vx, vy, vz, mass; } Body;

static void advance(Body *bodies, int count, double dt) {
  for (int i = 0; i < count; i++)
    for (int j = i + 1; j < count; j++) {
      Body *a = &bodies[i], *b = &bodies[j];
      double x = a->x - b->x, y = a->y - b->y, z = a->z - b->z;
      double squared = x * x + y * y + z * z + 0.25, pull = dt / (squared * sqrt(squared));
      double onA = b->mass * pull, onB = a->mass * pull;
      a->vx -= x * onA, a->vy -= y * onA, a->vz -= z * onA;
      b->vx += x * onB, b->vy += y * onB, b->vz += z * onB;
    }
  for (Body *a = bodies; a < bodies + count; a++) a->x += a->vx * dt, a->y += a->vy * dt, a->z += a->vz * dt;
}

// As the length of a vector is, this is unknown to the compiler.
int body_count = 8;

double run(int32_t steps) {
  int count = body_count;
  Body *bodies = malloc(count * sizeof *bodies);
  for (int i = 0; i < count; i++) bodies[i] = (Body){i, i * i % 5, i % 3, 0, 0, 0, 1 + i};
  for (int step = 0; step < steps; step++) advance(bodies, count, 1.0 / 65536);
  double energy = 0;
  for (Body *a = bodies; a < bodies + count; a++) energy += a->mass * (a->vx * a->vx + a->vy * a->vy + a->vz * a->vz);
  free(bodies);
  return energy;
}
