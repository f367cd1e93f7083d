#include "#raytracing/sphere.glsl"
#include "#stage/srgb.glsl"

uniform sampler2D scenery; // the room's six surfaces, or a panorama
uniform bool isPanorama;
uniform bool isLinear; // a high-range panorama
uniform bool hasBall;
uniform float room; // half its side
uniform vec4 ball; // centre and radius
uniform float blur; // the mipmap level of the scenery

vec3 wallColor(vec3 onWall) {
  vec3 size = abs(onWall);
  bool isX = size.x > max(size.y, size.z);
  bool isY = !isX && size.y > size.z;
  float side = sign(isX ? onWall.x : isY ? onWall.y : onWall.z);
  vec2 rightUp = isX ? vec2(side * onWall.z, onWall.y) : isY ? vec2(-onWall.x, -side * onWall.z) : vec2(-side * onWall.x, onWall.y);
  // The scenery has +x, -x and +y in its top row, and -y, +z and -z below.
  float face = (isX ? 0.0 : isY ? 2.0 : 4.0) + (side < 0.0 ? 1.0 : 0.0);
  vec2 cell = face < 3.0 ? vec2(face, 1.0) : vec2(face - 3.0, 0.0);
  vec2 inCell = clamp(rightUp / room * 0.5 + 0.5, exp2(blur) / 512.0, 1.0 - exp2(blur) / 512.0);
  return textureLod(scenery, (cell + inCell) / vec2(3.0, 2.0), blur).rgb;
}

// What a ray really meets, in sRGB: the near ball, or else a wall or the panorama.
vec3 surroundings(vec3 origin, vec3 direction) {
  float toBall = sphereDistance(origin, direction, ball.xyz, ball.w);
  if (hasBall && toBall < MISS) {
    vec3 N = (origin + toBall * direction - ball.xyz) / ball.w;
    return vec3(0.85, 0.1, 0.5) * (0.78 + 0.22 * N.y) + 0.4 * pow(max(N.y, 0.0), 6.0);
  }
  if (isPanorama) {
    vec2 angles = vec2(atan(direction.x, -direction.z) / 2.0, asin(clamp(direction.y, -1.0, 1.0)));
    vec3 color = textureLod(scenery, angles / 3.14159265 + 0.5, blur).rgb;
    return isLinear ? toSrgb(color) : color;
  }
  vec3 toWalls = (room - origin * sign(direction)) / max(abs(direction), 1e-9);
  return wallColor(origin + direction * min(toWalls.x, min(toWalls.y, toWalls.z)));
}
