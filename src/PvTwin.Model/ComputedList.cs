using System.Collections;

namespace PvTwin.Model;

/// <summary>
/// Items that are worked out when asked for, from a form that takes less memory. That matters in a large import.
/// </summary>
public sealed class ComputedList<T>(int count, Func<int, T> at) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => at(index);

    public IEnumerator<T> GetEnumerator()
    {
        for (var index = 0; index < count; index++)
        {
            yield return at(index);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
