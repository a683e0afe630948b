package sdar.analysis;

import java.util.List;
import sdar.saturation.Saturation;
import sdar.scenario.Method;

/** What a model hands to the front, which makes a {@link Solution} of it. Not API. */
public record SolvedModel(
    Method method, long states, List<Branch> branches, List<Saturation> saturation) {}
