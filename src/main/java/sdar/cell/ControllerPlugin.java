package sdar.cell;

import sdar.scenario.Plugin;
import sdar.scenario.Setting;
import sdar.scenario.Settings;

/** A user's contention controller, found by {@link java.util.ServiceLoader} and chosen by name. */
public interface ControllerPlugin extends Plugin {
  /** A controller for one run. Its settings are in {@code channel.scenario()}. */
  Controller create(Channel channel);

  /** Always {@link Settings#CONTROLLER}. */
  @Override
  default Setting<String> chosenBy() {
    return Settings.CONTROLLER;
  }
}
