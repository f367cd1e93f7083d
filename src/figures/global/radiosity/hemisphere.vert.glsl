uniform vec3 patchCentre;
uniform mat3 toPatch; // to axes whose z is the patch's normal

in vec3 position;
in vec2 uv;
in vec3 color;
out vec2 surfaceUv;
out vec3 surfaceColor;

// Nusselt's analogue: onto the unit hemisphere, then straight down. The share of the disc covered is the form factor.
void main() {
  vec3 offset = position - patchCentre;
  vec3 direction = toPatch * offset / max(length(offset), 1e-9);
  vec2 onDisc = direction.z > 0.0 ? direction.xy : normalize(direction.xy + 1e-9);
  float depth = length(offset) / (1.0 + length(offset));
  surfaceUv = uv;
  surfaceColor = color;
  gl_Position = vec4(0.98 * onDisc, depth, 1.0);
}
