package org.hullsampler.refusal;

/** Passes its steps on to another meter, but not its memory, which has been reserved there beforehand. */
public class StepMeter extends Meter {
    private final Meter parent;
    private long passedOn;

    public StepMeter(Meter parent) {
        this.parent = parent;
    }

    @Override
    protected void checkpoint() {
        parent.spend(steps() - passedOn);
        passedOn = steps();
    }
}
