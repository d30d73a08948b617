using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.History;

/// <summary>All of a system's meters as one series. What no meter gives is still missing.</summary>
/// <param name="Warnings">Warnings about readings that were recorded but do not count.</param>
internal sealed record MergedMeters(ChannelSeries Series, TotalCoverage Coverage, IReadOnlyList<Message> Warnings);
