precision highp float;
precision highp int;

uniform sampler2D image;
uniform bool perVertex;
uniform bool lighting;

in vec3 pointInSpace;
in vec3 normalInSpace;
in vec3 normalEye;
in vec3 fromVertices;
out vec4 fragColor;

#include "mapping.glsl"

#include "#stage/srgb.glsl"

void main() {
  vec3 st = perVertex ? fromVertices : coordinatesOf(pointInSpace, normalize(normalInSpace));
  // A jump of 1 between neighbouring pixels is a seam. Left in, it would select the coarsest mipmap.
  vec2 perX = dFdx(st.st), perY = dFdy(st.st);
  vec3 color = st.z > 0.999 ? textureGrad(image, st.st, perX - round(perX), perY - round(perY)).rgb : vec3(0.45);
  if (lighting) color *= 0.3 + 0.8 * max(dot(normalize(normalEye), vec3(-0.36, 0.48, 0.8)), 0.0);
  fragColor = vec4(toSrgb(color), 1.0);
}
