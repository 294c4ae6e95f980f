/** Where the parser would be after some moves. Following them has no effect on the parser. */
final class Configuration {
    final Overlay stack;
    int state;

    Configuration(IntStack parserStack) {
        stack = new Overlay(parserStack);
    }

    void reset(int parserState) {
        state = parserState;
        stack.reset();
    }

    void copy(Configuration other) {
        state = other.state;
        stack.copy(other.stack);
    }

    void follow(int move) {
        if (Moves.returns(move)) {
            state = stack.pop();
        } else {
            state = Tables.MOVE_NEXT[move];
            stack.own.pushAll(
                    Tables.FRAMES, Tables.MOVE_FRAMES[move], Tables.MOVE_FRAMES[move + 1]);
        }
    }
}
