precision highp float;

uniform vec3 chosenColor;
uniform vec3 faultColor;

in vec3 pointEye;
in vec3 barycentric;
flat in vec3 edgeUse;
flat in int role;
out vec4 fragColor;

void main() {
  vec3 N = normalize(cross(dFdx(pointEye), dFdy(pointEye)));
  vec3 color = gl_FrontFacing ? vec3(0.95, 0.92, 0.86) : vec3(0.5, 0.58, 0.72);
  color = mix(color, chosenColor, role == 2 ? 0.7 : role == 1 ? 0.25 : 0.0);
  color *= 0.8 + 0.24 * dot(N, normalize(vec3(-0.4, 0.7, 0.6)));

  // Lines fade out where triangles are too small to show them.
  vec3 perPixel = max(fwidth(barycentric), 1e-9);
  vec3 pixelsToEdge = barycentric / perPixel;
  vec3 line = (1.0 - smoothstep(0.2, 1.0, pixelsToEdge)) * (0.7 - 0.62 * smoothstep(0.0, 0.4, perPixel));
  color = mix(color, vec3(0.2, 0.24, 0.32), max(line.x, max(line.y, line.z)));
  vec3 fault = (1.0 - smoothstep(2.0, 3.0, pixelsToEdge)) * vec3(notEqual(edgeUse, vec3(2.0)));
  fragColor = vec4(mix(color, faultColor, max(fault.x, max(fault.y, fault.z))), 1.0);
}
