precision highp float;

uniform vec4 cutPlane;

in vec3 pointWorld;

// Only the stencil is written, so there is no colour to work out.
void main() {
  if (dot(cutPlane, vec4(pointWorld, 1.0)) > 0.0) discard;
}
