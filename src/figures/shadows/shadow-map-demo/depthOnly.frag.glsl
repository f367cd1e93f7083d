precision highp float;

// Nothing to compute: the depth test keeps the nearest fragment's depth by itself.
void main() {}
