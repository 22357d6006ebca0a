double cube_root(double x);

int main(void) { return cube_root(27) == 3 ? 0 : 1; }
