uniform mat4 projection;
uniform vec3 triangle[3]; // in eye space
uniform bool divideFirst;

void main() {
  vec4 pointClip = projection * vec4(triangle[gl_VertexID], 1.0);
  // The GPU clips whatever it is given, and then divides by w itself.
  gl_Position = divideFirst ? pointClip / pointClip.w : pointClip;
}
