#include "#raytracing/sphere.glsl"
#include "#stage/srgb.glsl"

uniform sampler2D scenery; // the room's six surfaces, or a panorama
uniform bool isLinear; // a high-range panorama
uniform float room; // half its side; 0 for a panorama
uniform vec4 ball; // centre and radius
uniform float blur; // the mipmap level of the scenery

vec3 wallColor(vec3 onWall) {
  vec3 size = abs(onWall);
  int axis = size.x > max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
  float side = sign(onWall[axis]);
  int face = 2 * axis + (side < 0.0 ? 1 : 0);
  vec2 rightUp = axis == 0 ? vec2(side * onWall.z, onWall.y) : axis == 1 ? vec2(-onWall.x, -side * onWall.z) : vec2(-side * onWall.x, onWall.y);
  vec2 inCell = clamp(rightUp / room * 0.5 + 0.5, exp2(blur) / 512.0, 1.0 - exp2(blur) / 512.0);
  return textureLod(scenery, (vec2(face % 3, 1 - face / 3) + inCell) / vec2(3.0, 2.0), blur).rgb;
}

// What a ray really meets, in sRGB: the near ball, or else a wall or the panorama.
vec3 surroundings(vec3 origin, vec3 direction) {
  float toBall = sphereDistance(origin, direction, ball.xyz, ball.w);
  if (toBall < MISS) {
    vec3 N = (origin + toBall * direction - ball.xyz) / ball.w;
    return vec3(0.85, 0.1, 0.5) * (0.78 + 0.22 * N.y) + 0.4 * pow(max(N.y, 0.0), 6.0);
  }
  if (room == 0.0) {
    vec2 angles = vec2(atan(direction.x, -direction.z) / 2.0, asin(clamp(direction.y, -1.0, 1.0)));
    vec3 color = textureLod(scenery, angles / 3.14159265 + 0.5, blur).rgb;
    return isLinear ? toSrgb(color) : color;
  }
  vec3 toWalls = (room - origin * sign(direction)) / max(abs(direction), 1e-9);
  return wallColor(origin + direction * min(toWalls.x, min(toWalls.y, toWalls.z)));
}
