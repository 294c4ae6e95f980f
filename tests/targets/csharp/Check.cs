using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;

/// <summary>Runs the public methods of the class that the argument names.</summary>
internal static class Check
{
    public static void Equal<T>(T wanted, T got)
    {
        if (!EqualityComparer<T>.Default.Equals(wanted, got))
        {
            throw new InvalidOperationException($"wanted {wanted}, but got {got}");
        }
    }

    public static void Throws<T>(Func<object> make)
        where T : Exception
    {
        try
        {
            make();
        }
        catch (T)
        {
            return;
        }
        throw new InvalidOperationException($"no {typeof(T).Name}");
    }

    public static string Lines<T>(this IEnumerable<T> items) => string.Join('\n', items);

    private static void Main(string[] arguments)
    {
        Type group = Type.GetType(arguments.Single(), throwOnError: true)!;
        foreach (MethodInfo test in group.GetMethods(BindingFlags.Public | BindingFlags.Static))
        {
            test.Invoke(null, null);
        }
    }
}
