uniform mat4 modelViewMatrix;
uniform mat4 projectionMatrix;
uniform ivec4 marked; // the chosen face and its three neighbours

in vec3 position;
in vec3 facesOnEdge; // for the edge opposite each corner

out vec3 pointEye;
out vec3 barycentric;
flat out vec3 edgeUse;
flat out int role;

void main() {
  int face = gl_VertexID / 3;
  role = face == marked.x ? 2 : int(any(equal(marked, ivec4(face))));
  barycentric = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  edgeUse = facesOnEdge;
  pointEye = (modelViewMatrix * vec4(position, 1.0)).xyz;
  gl_Position = projectionMatrix * vec4(pointEye, 1.0);
}
