// The Cornell box with every short cut taken: the room is one box seen from inside, and has no list of surfaces.
precision highp float;
precision highp int;
uniform int samples;
uniform float size;
out vec4 color;
uint state;
float random() {
  state = state * 747796405u + 2891336453u;
  return float(int(state >> 8)) / 16777216.0;
}
vec3 turn(vec3 v, vec2 r) { return vec3(r.x * v.x - r.y * v.z, v.y, r.y * v.x + r.x * v.z); }
void box(vec3 o, vec3 d, vec3 centre, vec3 halfSize, vec2 r, inout float t, inout vec3 n) {
  vec3 pace = 1.0 / turn(d, r), middle = -turn(o - centre, r) * pace, reach = abs(pace) * halfSize;
  vec3 a = middle - reach, b = middle + reach;
  float enter = max(max(a.x, a.y), a.z);
  if (enter > 0.0 && enter < min(t, min(min(b.x, b.y), b.z))) {
    t = enter;
    n = turn(-sign(pace) * step(enter, a), vec2(r.x, -r.y));
  }
}
void boxes(vec3 o, vec3 d, inout float t, inout vec3 n) {
  box(o, d, vec3(-0.36, 0.6, -0.32), vec3(0.3, 0.6, 0.3), vec2(0.9455, 0.3256), t, n);
  box(o, d, vec3(0.38, 0.3, 0.34), vec3(0.3), vec2(0.9563, -0.2924), t, n);
}
void main() {
  state = uint(gl_FragCoord.x) * 1973u + uint(gl_FragCoord.y) * 2654435761u;
  state = (state ^ (state >> 15)) * 0x846ca68bu;
  vec3 sum = vec3(0.0);
  for (int s = 0; s < samples; s++) {
    vec2 p = 2.0 * (floor(gl_FragCoord.xy) + vec2(random(), random())) / size - 1.0;
    vec3 o = vec3(0.0, 1.0, 3.9), d = normalize(vec3(0.3443 * p, -1.0)), weight = vec3(1.0);
    for (int bounce = 0; bounce < 5; bounce++) {
      vec3 exits = (sign(d) + vec3(0.0, 1.0, 0.0) - o) / d;
      float wall = min(min(exits.x, exits.y), exits.z), t = wall;
      vec3 n = -sign(d) * step(exits, vec3(t));
      boxes(o, d, t, n);
      if (t == wall && n.z < 0.0) break;
      o += t * d + 1e-3 * n;
      if (o.y > 1.99 && max(abs(o.x), abs(o.z)) < 0.4) {
        if (bounce == 0) sum += 9.0;
        break;
      }
      weight *= t < wall || n.x == 0.0 ? vec3(0.75) : n.x > 0.0 ? vec3(0.75, 0.12, 0.09) : vec3(0.14, 0.55, 0.2);
      vec3 l = vec3(0.8 * random() - 0.4, 1.99, 0.8 * random() - 0.4) - o, unused;
      float reach = length(l), open = reach;
      l /= reach;
      boxes(o, l, open, unused);
      if (open == reach) sum += weight * (9.0 * 0.64 / 3.14159) * max(dot(n, l), 0.0) * max(l.y, 0.0) / (reach * reach);
      float z = 2.0 * random() - 1.0, angle = 6.28318 * random();
      d = normalize(n + vec3(sqrt(1.0 - z * z) * vec2(cos(angle), sin(angle)), z));
    }
  }
  color = vec4(pow(sum / float(samples), vec3(1.0 / 2.2)), 1.0);
}
