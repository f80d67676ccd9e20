package org.ridgeline.engine.routing.turns;

/**
 * What it costs, beyond their own costs, to travel two or more arcs one after another. An infinite cost bans that.
 * Rules for the same arcs do not add up: the dearest holds.
 */
public record TurnRule(int[] arcs, double cost) {}
