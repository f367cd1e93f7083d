// Uniforms: the same for every vertex of the draw call.
uniform mat4 modelView;
uniform mat4 projection;

// Inputs: read from the vertex buffer, at vertex · stride + offset.
in vec3 position;
in vec3 normal;
in vec3 color;

// Outputs: the rasteriser interpolates them for each fragment.
out vec3 normalEye;
out vec3 surfaceColor;

void main() {
  // modelView scales all axes alike, so it serves for normals too.
  normalEye = mat3(modelView) * normal;
  surfaceColor = color;
  gl_Position = projection * modelView * vec4(position, 1.0);
}
