precision highp float;

uniform sampler2D image;
uniform vec3 projectorPosition;
uniform vec3 baseColor;
uniform bool dividePerVertex;
uniform bool testQ;
uniform bool showCoordinates;

in vec4 stpq;
in vec2 dividedEarly;
in vec3 pointWorld;
in vec3 normalWorld;
out vec4 fragColor;

#include "#stage/srgb.glsl"

void main() {
  // textureProj(image, stpq) would do this division too.
  vec2 st = dividePerVertex ? dividedEarly : stpq.st / stpq.q;
  vec3 slide = texture(image, st).rgb;
  bool isProjected = st == clamp(st, 0.0, 1.0) && (stpq.q > 0.0 || !testQ);

  vec3 N = normalize(normalWorld);
  float cosine = max(dot(N, normalize(projectorPosition - pointWorld)), 0.0);
  vec3 dimRoom = vec3(0.17, 0.21, 0.31) * (1.0 + 0.7 * dot(N, vec3(0.3, 0.9, 0.1)));
  vec3 light = isProjected ? 0.25 * dimRoom + 1.3 * slide * sqrt(cosine) : dimRoom;
  fragColor = vec4(showCoordinates && isProjected ? vec3(st, 0.3) : toSrgb(baseColor * light), 1.0);
}
